export {
  en338Catalogue,
  en14080Catalogue,
  enCatalogues,
  type EnGrade,
  enLvlCatalogue,
  isEnGrade,
} from './catalogues.js';
