import { html } from '/vendor/lit-html/lit-html.js';
import { request, respond } from '../api.js';
import { button, failure, note } from '../parts/blocks.js';
import { Action, enteredIn } from '../parts/form.js';

const REFUSALS = new Map([
  ['failed', 'The identity provider did not confirm that login. Try again.'],
  ['no-role', 'Your account has no role here. Ask an admin for dicrotic-viewer, dicrotic-editor or dicrotic-admin.'],
]);

/** Shows who is logged in, with the way out. */
export async function showAccount() {
  /** @type {LoginSession | undefined} */
  const session = await request('/session').catch(() => undefined);
  const account = /** @type {HTMLButtonElement} */ (document.getElementById('account'));
  if (session?.authentication && session.name) {
    account.title = `${session.name}, ${session.role}`;
    account.hidden = false;
    account.onclick = () => respond('/session', { method: 'DELETE' }).then(() => location.reload());
  }
}

/**
 * Stands in for any page that the platform refused, at that page's address.
 * @type {Page}
 */
export const loginPage = (place) => {
  const action = new Action(place);
  let token = '';
  const logIn = action.on(async () => {
    await respond('/session', { method: 'POST', token: token.trim().replace(/[^ -~]/g, '?') });
    history.replaceState(null, '', `/${location.hash}`);
    location.reload();
  });
  return async () => {
    /** @type {LoginSession} */
    const { oidc } = await place.settled.get('/session');
    const content = html`<section class="login">
      <h1>Log in</h1>
      ${failure(REFUSALS.get(new URLSearchParams(location.search).get('login') ?? ''))}
      ${oidc ? html`<p>${button('Log in with your organisation', '/api/v1/session/oidc', 'primary')}</p>` : ''}
      <form @submit=${logIn}>
        <div class="field">
          <label for="token">API token</label>
          <input
            id="token"
            type="password"
            autocomplete="current-password"
            required
            @input=${(/** @type {Event} */ event) => (token = enteredIn(event))}
          />
        </div>
        ${note("An admin makes one with 'dicrotic token create'.")} ${action.problem()}
        ${action.submit('Log in', 'Logging in')}
      </form>
    </section>`;
    return { title: 'Log in', content };
  };
};
