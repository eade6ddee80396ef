// A correction to the code that Stencil compiles, as a Rollup plugin. Stencil has no setting for it.
// It fails the build if it no longer finds what it corrects.

const stop = (context, what) =>
  context.error(`${what}, so Stencil's output has changed. Update or remove the plugin in ${__filename}.`);

const modulesOf = (context) => [...context.getModuleIds()].map((id) => context.getModuleInfo(id));

/** The call `proxyCustomElement(class {…}, [flags, tag, members])` that makes a module's custom element. */
const elementCallIn = (program) =>
  program.body
    .flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])
    .map(({ init }) => init)
    .find((init) => /proxyCustomElement$/i.test(init?.callee?.name));

/** The statements `this.member = value` in that class's constructor. */
function defaultsIn({ arguments: [element, description] }) {
  const members = description.elements[2]?.properties.map(({ key }) => key.value ?? key.name) ?? [];
  return element.body.body
    .find(({ kind }) => kind === 'constructor')
    .value.body.body.map(({ expression }) => expression)
    .filter((expression) => expression?.operator === '=' && expression.left.object?.type === 'ThisExpression')
    .filter(({ left }) => members.includes(left.property.name));
}

/**
 * In the custom-elements build, a property's default is assigned in the element's constructor, where it would replace
 * a value that the page set before the tag was defined. This makes each `=` there a `??=`.
 */
const keepEarlyProperties = {
  name: 'keep-early-properties',
  transform(source, id) {
    const call = id.endsWith('.tsx') && elementCallIn(this.parse(source));
    if (!call) return null;
    const defaults = defaultsIn(call);
    let code = source;
    for (const { left, right } of defaults.toReversed()) {
      code = code.slice(0, left.end) + code.slice(left.end, right.start).replace('=', '??=') + code.slice(right.start);
    }
    return { code, meta: { defaults: defaults.length } };
  },
  generateBundle() {
    const modules = modulesOf(this);
    // Each custom element has a virtual entry, named for its class. The lazy build has none, and needs no correction.
    const elements = modules.filter(({ id }) => id.startsWith('\0Phone')).length;
    const counts = modules.flatMap(({ meta }) => meta.defaults ?? []);
    if (counts.length !== elements) stop(this, `${counts.length} classes were found for ${elements} custom elements`);
    if (elements && !counts.some(Boolean)) stop(this, 'No constructor assigns a default');
  },
};

module.exports = { keepEarlyProperties };
