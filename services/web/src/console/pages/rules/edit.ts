import type { ServiceContext } from '#host';
import type { HtmlValue } from '#presentation';
import type { RulesDocument } from '#rules';
import type { LoginFilter } from '#store';

/** A form's fields, or before it is sent, those of the link that led to it. */
export type Values = Partial<Record<string, string>>;

export interface Draft {
  document: RulesDocument;
  /** The only network that the change can touch. */
  scope?: Pick<LoginFilter, 'ip' | 'asn'>;
  restores?: number;
}

/** One way to change the rules. Each goes from its form to a preview, and only from there to being saved. */
export interface Edit {
  title: string;
  /** On the button that saves it. */
  verb: string;
  /** The names of the fields that `apply` reads. */
  fields: string[];
  /** What an untouched form holds. */
  defaults?(values: Values, document: RulesDocument): Values;
  /** Without one, its link leads straight to the preview. */
  form?(values: Values, document: RulesDocument): HtmlValue;
  /** Throws a `RulesError` that the form then shows. */
  apply(
    values: Values,
    document: RulesDocument,
    context: ServiceContext,
    app: string,
  ): Draft | Promise<Draft>;
}
