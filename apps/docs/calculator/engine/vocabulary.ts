import { library } from '@timbercodes/all';
import type { CodeProfile } from '@timbercodes/profile';
import { jobSchema } from '@timbercodes/profile/schema';
import type { Schema } from '../../schema/forms.js';

export interface GradeList {
  readonly title: string;
  readonly names: readonly string[];
}

export interface Code extends Pick<CodeProfile, 'id' | 'aliases' | 'name' | 'edition' | 'units'> {
  readonly grades: readonly GradeList[];
}

/** What the form and the editor offer. Only the worker loads the codes, so the page gets it from there. */
export interface Vocabulary {
  readonly schema: Schema;
  readonly codes: readonly Code[];
  readonly defaultCodes: readonly string[];
}

export function vocabulary(): Vocabulary {
  return {
    schema: jobSchema(library) as Schema,
    codes: library.profiles.map(({ id, aliases, name, edition, units, catalogues }) => ({
      id,
      aliases,
      name,
      edition,
      units,
      grades: catalogues.map(({ title, grades }) => ({
        title,
        names: [...new Set(grades.map((grade) => grade.name))],
      })),
    })),
    defaultCodes: library.defaultCodes ?? [],
  };
}
