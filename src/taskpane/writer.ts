export { Writer } from "../display/writer.js";
