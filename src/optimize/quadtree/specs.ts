export interface QuadtreeShape {
  /** In elements: the side of a coarse cell, which is a power of 2, and the solid skin. */
  readonly side: number;
  readonly skin: number;
  readonly levels: number;
}

export const REFINEMENTS = ['off', 'unbalanced', 'balanced'] as const;
export const NEIGHBORS = ['edges', 'all', 'touching'] as const;

export interface Refinement {
  readonly refinement: (typeof REFINEMENTS)[number];
  /** Which of its parent's neighbors a cell of a balanced tree depends on. */
  readonly neighbors: (typeof NEIGHBORS)[number];
}

export type QuadtreeSpec =
  | ({
      readonly is: 'refinement';
      readonly shape: QuadtreeShape;
      readonly norm: number;
    } & Refinement)
  | { readonly is: 'ribs'; readonly shape: QuadtreeShape };
