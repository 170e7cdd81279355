// Routes requests in memory, which takes Request, Response, FormData and web streams.
import { Hono } from "hono";
import { streamText } from "hono/streaming";

const app = new Hono().post("/greet", async (context) => {
  const { name } = await context.req.parseBody();
  return streamText(context, async (stream) => {
    await stream.write("Hello, ");
    await stream.write(name);
  });
});
const body = new FormData();
body.set("name", "Zoë");

export default await (await app.request("/greet", { method: "POST", body })).text();
