import type { SectionGroup } from '@timbercodes/profile';
import { type Truss, trussGroups, trussShapes } from './frame.js';
import { expandTruss } from './truss.js';

type Fields = Readonly<Record<string, unknown>>;

const mapOf = (value: unknown): Fields => (typeof value === 'object' && value !== null ? (value as Fields) : {});

/** What `size` chooses, from the element as written: a truss's chords and webs, else each member. */
export function frameSections(fields: Fields): SectionGroup[] {
  const truss = mapOf(fields['truss']);
  const groupOf = (own: Fields, rest: Pick<SectionGroup, 'name' | 'paths' | 'parts' | 'length'>): SectionGroup[] => {
    const section = own['section'] ?? fields['section'];
    return 'A' in mapOf(section) ? [] : [{ ...rest, material: own['material'] ?? fields['material'], section }];
  };
  const shape = trussShapes.find((name) => name === String(truss['shape']).toLowerCase().replace(' ', '-'));
  if (shape) {
    const { members } = expandTruss({ shape, span: 1, pitch: 1 } satisfies Truss);
    return trussGroups.flatMap((name) => {
      const written = truss[name];
      const bare = typeof written === 'string' || ['b', 'h', 'A'].some((key) => key in mapOf(written));
      const parts = members.filter(({ group }) => group === name).map(({ id }) => id);
      const paths = [bare ? `truss.${name}` : `truss.${name}.section`];
      return groupOf(bare ? { section: written } : mapOf(written), { name, paths, parts });
    });
  }
  const members = Array.isArray(fields['members']) ? fields['members'].map(mapOf) : [];
  return members.flatMap((own, index) => {
    const name = String(own['id']);
    return groupOf(own, { name, paths: [`members[${index}].section`], parts: [name] });
  });
}
