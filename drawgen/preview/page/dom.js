// Making elements. Strings become text nodes, so nothing that a user typed is ever read as markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== null));
  return made;
}

export const hint = (text) => element("p", { className: "hint" }, text);
