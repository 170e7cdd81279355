// Hashing takes a random salt, and yields to the event loop between rounds.
import bcrypt from "bcryptjs";

const hash = await bcrypt.hash("open sesame", 4);
export default [await bcrypt.compare("open sesame", hash), await bcrypt.compare("open barley", hash)].join();
