import { libraryCarrying } from "../../tsup.base.ts";

export default libraryCarrying(["flatbush"]);
