// Both packages need secure randomness.
import { nanoid } from "nanoid";
import { v4, v5, version } from "uuid";

export default [nanoid().length, nanoid() === nanoid(), version(v4()), v5("example.com", v5.DNS)].join();
