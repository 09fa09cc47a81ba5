import { type Html, html, type HtmlValue } from '#presentation';

export interface Field {
  name: string;
  label: string;
  value?: string | undefined;
  /** Shown below it. */
  hint?: HtmlValue;
  placeholder?: string;
  required?: boolean;
}

const labelled = ({ label, hint }: Field, control: Html): Html =>
  html`<div class="field">
    <label>${label} ${control}</label>${hint && html`<div class="muted small">${hint}</div>`}
  </div>`;

export const textField = (field: Field, type: 'text' | 'datetime-local' = 'text'): Html =>
  labelled(
    field,
    html`<input
      type="${type}"
      name="${field.name}"
      value="${field.value}"
      placeholder="${field.placeholder}"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      ${type !== 'text' && html`step="1"`}
      ${field.required && 'required'}
    />`,
  );

// prettier-ignore
export const textArea = (field: Field, rows: number): Html =>
  labelled(
    field,
    html`<textarea name="${field.name}" rows="${rows}" placeholder="${field.placeholder}" spellcheck="false"
      autocapitalize="off" ${field.required && 'required'}>${field.value}</textarea>`,
  );

export function selectField(field: Field, options: (readonly [value: string, text: string])[]): Html {
  const items = options.map(
    ([value, text]) => html`<option value="${value}" ${value === field.value && 'selected'}>${text}</option>`,
  );
  return labelled(
    field,
    html`<select name="${field.name}">
      ${items}
    </select>`,
  );
}

export const checkbox = (name: string, label: string, checked: boolean): Html =>
  html`<label class="check"
    ><input type="checkbox" name="${name}" ${checked && 'checked'} /> ${label}</label
  >`;

export const hiddenFields = (values: Record<string, string | number | undefined>): Html[] =>
  Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : html`<input type="hidden" name="${name}" value="${value}" />`,
  );

/** Fields side by side, as far as the screen allows. */
export const fieldGrid = (fields: HtmlValue): Html => html`<div class="fields">${fields}</div>`;

export const faultBanner = (fault: string | undefined): HtmlValue =>
  fault !== undefined && html`<p class="banner danger" role="alert">${fault}</p>`;
