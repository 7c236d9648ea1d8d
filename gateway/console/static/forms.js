// Forms from a list of fields, in the page or in a dialog. The venue checks the values, and its refusal is shown.

import { button, fill, h, whileBusy } from "./dom.js";

// A field is {name, label, type?, options?, value?, required?, hint?}. An option is a value, or a value and its words.
export function field({ name, label, type = "text", options, value, required, hint }) {
  const option = (given) => {
    const [its, words = its] = [given].flat();
    return h("option", { value: its, selected: its === value }, words);
  };
  const props = { name, type, required, placeholder: hint, autocomplete: "off", spellcheck: "false", step: "any" };
  const control = options
    ? h("select", { name, "aria-label": label }, options.map(option))
    : h("input", { ...props, [type === "checkbox" ? "checked" : "value"]: value });
  return h("label", { class: type === "checkbox" ? "check" : "field" }, h("span", label), control);
}

// Empty fields are left out.
export function valuesOf(form) {
  const values = {};
  for (const { name, type, value, checked } of form.elements) {
    if (type === "checkbox") values[name] = checked;
    else if (name && value.trim()) values[name] = { number: Number(value), password: value }[type] ?? value.trim();
  }
  return values;
}

// The venue names a field by its key, but the reader sees its label.
function withLabels(sentence, fields) {
  return sentence.replaceAll(/(?<=^|; )(\w+)(?=:)|(?<=")(\w+)(?=")/g, (key) => {
    return fields.find(({ name }) => name === key)?.label ?? key;
  });
}

export function form(fields, submitLabel, submit, { tone = "primary", beside } = {}) {
  const problem = h("div", { class: "problem" });
  const send = h("button", { class: tone }, submitLabel);
  const onsubmit = (event) => {
    event.preventDefault();
    fill(problem);
    const refused = ({ message }) =>
      fill(problem, h("p", { class: "notice bad", role: "alert" }, withLabels(message, fields)));
    whileBusy(send, () => submit(valuesOf(element)), refused);
  };
  const element = h("form", { onsubmit }, fields.map(field), problem, h("div", { class: "row actions" }, send, beside));
  return element;
}

// `content` is given the function that closes the dialog.
export function dialog(title, content) {
  const element = h("dialog", { "aria-label": title, onclose: () => element.remove() });
  element.append(
    h(
      "div",
      { class: "stack" },
      h("h2", title),
      content(() => element.close()),
    ),
  );
  document.body.append(element);
  element.showModal();
  return element;
}

export function ask({ title, text, fields = [], label, tone, submit }) {
  return dialog(title, (close) => [
    text && h("p", { class: "muted" }, text),
    form(fields, label, async (values) => (await submit(values), close()), { tone, beside: button("Close", close) }),
  ]);
}

// Fields that narrow a list as they are typed in.
export function filters(fields, onChange) {
  const element = h(
    "form",
    { class: "filters", onsubmit: (event) => event.preventDefault(), oninput: () => onChange(valuesOf(element)) },
    fields.map(field),
  );
  return element;
}
