// A job's options as fields, made from the server's OpenAPI document.
import { el } from '../page/dom.js';
import { field, select } from '../page/forms.js';
import { read } from '../server/api.js';

/** The options that the server takes. Those with `isFile` are sent as parts of the form. */
export async function readOptions(signal) {
  const { parameters, requestBody } = (await read('q/openapi?format=json', signal)).paths['/v1/jobs'].post;
  const parts = requestBody.content['multipart/form-data'].schema.properties;
  return parameters.filter((option) => option.in === 'query')
    .map((option) => ({ ...option, isFile: option.name in parts }));
}

/** An option's title and help round a control, which is by default the one for its type. */
export function optionField(option, control = controlOf(option)) {
  return field(option.schema.title, control, option.description);
}

function controlOf({ name, schema, isFile }) {
  if (isFile) return el('input', { type: 'file', 'data-part': name });
  if (schema.enum) {
    return select(name, { '': 'default', ...Object.fromEntries(schema.enum.map((it) => [it, it])) });
  }
  if (schema.type === 'boolean') return select(name, { '': 'default', true: 'yes', false: 'no' });
  const step = { integer: 1, number: 'any' }[schema.type];
  return el('input', step ? { name, type: 'number', step } : { name });
}
