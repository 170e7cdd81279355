import Fuse from 'fuse.js';
import { useMemo, useState } from 'react';

export interface Coffee {
  name: string;
  origin: string;
  notes: string;
  cents: number;
  colour: string;
}

export interface ShopProps {
  coffees: Coffee[];
  query: string;
}

const price = (cents: number) => `$${(cents / 100).toFixed(2)}`;

export function Shop({ coffees, query: firstQuery }: ShopProps) {
  const [query, setQuery] = useState(firstQuery);
  const [basket, setBasket] = useState<Coffee[]>([]);
  const index = useMemo(() => new Fuse(coffees, { keys: ['name', 'origin', 'notes'], threshold: 0.35 }), [coffees]);
  const shown = query ? index.search(query).map(({ item }) => item) : coffees;
  const total = basket.reduce((sum, coffee) => sum + coffee.cents, 0);

  return (
    <main>
      <header>
        <div>
          <h1>Small Batch</h1>
          <p>Rendered in the JVM, and brought to life in your browser.</p>
        </div>
        <output>{basket.length ? `${basket.length} in the basket · ${price(total)}` : 'The basket is empty'}</output>
      </header>
      <form role="search">
        <input
          name="q"
          type="search"
          aria-label="Search"
          placeholder="Search for a taste or a country"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      </form>
      <ul>
        {shown.map((coffee) => (
          <li key={coffee.name} style={{ borderTopColor: coffee.colour }}>
            <small>{coffee.origin}</small>
            <h2>{coffee.name}</h2>
            <p>{coffee.notes}</p>
            <button onClick={() => setBasket((before) => [...before, coffee])}>Add for {price(coffee.cents)}</button>
          </li>
        ))}
      </ul>
      {shown.length === 0 && <p>We have nothing that tastes like that.</p>}
    </main>
  );
}
