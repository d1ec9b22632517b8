export const exitStatus = { pass: 0, fail: 1, incomplete: 1, refused: 2, defect: 70 } as const;
