import { libraryCarrying } from "../../tsup.base.ts";

export default libraryCarrying(["d3-array", "d3-force"]);
