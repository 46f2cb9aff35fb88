import { useReducer } from "react";

/** Whether any field holds text that it refused, and the value for `RejectedInputContext` that keeps count of them. */
export function useAnyRejected(): [boolean, (change: 1 | -1) => void] {
  const [count, report] = useReducer((sum: number, change: 1 | -1) => sum + change, 0);
  return [count > 0, report];
}
