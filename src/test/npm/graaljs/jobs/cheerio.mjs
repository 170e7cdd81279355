// The default build imports an HTTP client, so the build for browsers has to be chosen.
import * as cheerio from "cheerio";

const page = cheerio.load('<nav><a href="/one">1</a><a href="/two">2</a></nav>');
export default page("a").map((_, link) => link.attribs.href).get().join();
