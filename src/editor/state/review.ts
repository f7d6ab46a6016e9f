import { create } from 'zustand';

/** Whether the graph came from elsewhere with printer code that the user has not yet seen. */
export const useReview = create<{ isAsked: boolean }>(() => ({ isAsked: false }));
