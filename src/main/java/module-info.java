/** Turns a JavaScript or TypeScript import specifier into a module URL. */
module dev.resolvent {
  requires com.fasterxml.jackson.core;
  requires java.net.http;
  requires static com.caoccao.javet.swc4j;
  requires static org.apache.commons.compress;
  requires static info.picocli;
  requires static org.graalvm.polyglot;
  requires static org.jspecify;
  requires static java.xml;

  exports dev.resolvent.bare;
  exports dev.resolvent.bundler;
  exports dev.resolvent.compose;
  exports dev.resolvent.driver;
  exports dev.resolvent.graaljs;
  exports dev.resolvent.graph;
  exports dev.resolvent.host;
  exports dev.resolvent.importmap;
  exports dev.resolvent.jk;
  exports dev.resolvent.jspm;
  exports dev.resolvent.machine;
  exports dev.resolvent.manifest;
  exports dev.resolvent.node;
  exports dev.resolvent.pack;
  exports dev.resolvent.pnp;
  exports dev.resolvent.project;
  exports dev.resolvent.scan;
  exports dev.resolvent.subpath;
  exports dev.resolvent.typescript;
  exports dev.resolvent.url;
}
