package com.example.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.resolvent.graaljs.GraalJsPool;
import java.io.IOException;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
class ShopController {
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>Small Batch</title>
      %s</head>
      <body>%s</body>
      </html>
      """;

  private final GraalJsPool scripts;
  private final JsonMapper json;

  /** The import map, the style sheet and the scripts, as the browser's pack lists them. */
  private final String head;

  ShopController(GraalJsPool scripts, JsonMapper json) throws IOException {
    this.scripts = scripts;
    this.json = json;
    this.head = new ClassPathResource("META-INF/resources/assets/head.html").getContentAsString(UTF_8);
  }

  @GetMapping(path = "/", produces = "text/html;charset=utf-8")
  String shop(@RequestParam(name = "q", defaultValue = "") String query) {
    String props = json.writeValueAsString(Map.of("coffees", Coffee.ALL, "query", query));
    String body =
        scripts.call(js -> js.importModule(ShopApplication.SERVER_MODULE).invokeMember("render", props).asString());
    return PAGE.formatted(head, body);
  }
}
