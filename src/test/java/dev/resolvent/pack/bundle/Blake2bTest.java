package dev.resolvent.pack.bundle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Blake2bTest {
  /** The hashes are those of "b2sum -l 256" for so many zero bytes, around the ends of blocks. */
  @ParameterizedTest
  @CsvSource({
    "0, 0e5751c026e543b2e8ab2eb06099daa1d1e5df47778f7787faab45cdf12fe3a8",
    "127, 0f2dfeb03485c703d0c8584a40d135192ecb150247e9377595ed718d84b08a85",
    "128, 378d0caaaa3855f1b38693c1d6ef004fd118691c95c959d4efa950d6d6fcf7c1",
    "129, baadfb64c3bd2cd187b54accc5e61a0720ed86bf48c28017873536cf9015d1b8",
    "256, 2b69702a889248a4d6620475a105dccd5e0d4230aca8a492aaf6510e55d55b02"
  })
  void hashesAsTheStandardSays(int length, String hash) throws IOException {
    try (Blake2b whole = new Blake2b();
        Blake2b byBytes = new Blake2b()) {
      whole.write(new byte[length]);
      for (int i = 0; i < length; i++) byBytes.write(0);
      assertEquals(hash, whole.finish());
      assertEquals(hash, byBytes.finish());
    }
  }
}
