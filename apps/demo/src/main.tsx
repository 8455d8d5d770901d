import { render } from "preact";
import { App } from "./app.js";
import { registerDoors } from "./state/door.js";
import { followLinks } from "./state/share.js";
import { bindShortcuts } from "./state/shortcuts.js";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/layout.css";
import "./styles/planning.css";
import "./styles/stage.css";

registerDoors({ plan: () => import("./planning/door.js"), theory: () => import("./views/door.js") });
bindShortcuts();
followLinks().then(() => render(<App />, document.getElementById("app") ?? document.body));
