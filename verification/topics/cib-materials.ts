import { resolveMaterial } from '@timbercodes/materials';
import { cib1979Catalogue, cib1983Catalogue, cibDensityClasses } from '@timbercodes/materials/cib';

function valuesOf(code, material) {
  const catalogues = [code === 'cib:1983' ? cib1983Catalogue : cib1979Catalogue];
  return resolveMaterial(material, { basis: 'cib', catalogues }).values;
}

export const topics = {
  'cib-class': ({ code, material }) => valuesOf(code, material),
  'cib-class-table': ({ code, material }) =>
    Object.fromEntries(
      ['fm', 'ft0', 'fc0', 'fv', 'E05'].map((property) => [
        `${property}_MPa`,
        material.map((name) => valuesOf(code, name)[property]),
      ]),
    ),
  'cib-density-class': ({ densityClass }) => {
    const column = (property) => densityClass.map((name) => cibDensityClasses[name][property]);
    return { relativeDensity: column('relativeDensity'), ft90_MPa: column('ft90'), fc90_MPa: column('fc90') };
  },
};
