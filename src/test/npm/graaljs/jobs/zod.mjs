// Zod checks an address with the global URL.
import { z } from "zod";

export default ["https://example.com/", "no address"].map((text) => z.string().url().safeParse(text).success).join();
