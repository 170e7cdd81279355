import { useState } from 'react';

export function Counter({ start }: { start: number }) {
  const [count, setCount] = useState<number>(start);
  return <button onClick={() => setCount(count + 1)}>Clicked {count}</button>;
}
