import { create } from 'zustand';
import type { PortAddress } from '../../graph/document';

/** The inputs with printer code that came with a graph from elsewhere, until the user has seen them. */
export const useReview = create<{ inputs: readonly PortAddress[] }>(() => ({ inputs: [] }));

export function askForReview(inputs: readonly PortAddress[]): void {
  useReview.setState({ inputs });
}
