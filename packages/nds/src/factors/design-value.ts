/** A reference design value of a member. */
export type DesignValue = 'Fb' | 'Ft' | 'Fv' | 'Fc' | 'FcPerp' | 'E' | 'Emin';

/** Sawn lumber up to 4 in thick, sawn timbers, glulam, or structural composite lumber. */
export type Product = 'lumber' | 'timber' | 'glulam' | 'scl';
