package com.example.shop;

import dev.resolvent.graaljs.GraalJs;
import dev.resolvent.graaljs.GraalJsPool;
import dev.resolvent.host.ClassPathHost;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class ShopApplication {
  static final String SERVER_MODULE = "./src/main/frontend/server.tsx";

  public static void main(String[] arguments) {
    SpringApplication.run(ShopApplication.class, arguments);
  }

  /** Runs the scripts that the build has packed into the folder "js" of this jar. */
  @Bean
  GraalJsPool scripts() {
    ClassPathHost pack = ClassPathHost.builder().directory("js").build();
    return GraalJsPool.builder(GraalJs.builder().host(pack).directory(pack.root()))
        .preload(SERVER_MODULE)
        .build();
  }
}
