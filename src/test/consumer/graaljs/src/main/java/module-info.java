module example {
  requires dev.resolvent;
  requires org.graalvm.polyglot;
}
