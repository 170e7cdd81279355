// This build of React's server needs none of Node.js's built-in modules.
import { renderToString } from 'react-dom/server.browser';
import { Shop } from './Shop';

/** Java calls this. The props travel on in an attribute, so that the browser can hydrate with the same ones. */
export const render = (props: string) =>
  renderToString(
    <div id="shop" data-props={props}>
      <Shop {...JSON.parse(props)} />
    </div>,
  );
