// The PNG writer inherits from the module "stream" itself, and compresses with "zlib".
import QRCode from "qrcode";

const png = await QRCode.toBuffer("resolvent", { scale: 1 });
export default `${png.toString("latin1", 1, 4)} of ${png.readUInt32BE(16)} pixels`;
