import "./common/common.css";

import { render } from "preact";

import { App } from "./app";
import { language } from "./common/language";
import { guardRenderedText } from "./common/printable";
import { takeSecretFromAddress } from "./link/session";
import { Manual } from "./manual/manual";

guardRenderedText();
takeSecretFromAddress();
addEventListener("hashchange", takeSecretFromAddress);
language.follow((code) => (document.documentElement.lang = code));
render(
  <>
    <App />
    <Manual />
  </>,
  document.body,
);
