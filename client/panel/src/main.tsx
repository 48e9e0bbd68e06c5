import "./common/common.css";

import { render } from "preact";

import { App } from "./app";
import { language } from "./common/language";
import { takeSecretFromAddress } from "./link/session";

takeSecretFromAddress();
addEventListener("hashchange", takeSecretFromAddress);
language.follow((code) => (document.documentElement.lang = code));
render(<App />, document.body);
