/**
 * @template T
 * @param {string} route under /api/v1
 * @param {RequestInit} [options]
 * @returns {Promise<T>}
 */
export async function request(route, options) {
  const response = await fetch(`/api/v1${route}`, options).catch(() => {
    throw new Error("The platform does not answer. If it is stopped, 'dicrotic up' starts it.");
  });
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Error(problem.detail ?? `The platform answered with status ${response.status}.`);
  }
  return response.json();
}

/**
 * Every item of a list.
 * @template T
 * @param {string} route
 * @returns {Promise<T[]>}
 */
export async function list(route) {
  /** @type {T[]} */
  const items = [];
  /** @type {string | undefined} */
  let token = '';
  while (token !== undefined) {
    /** @type {{items: T[], nextPageToken?: string}} */
    const page = await request(`${route}${route.includes('?') ? '&' : '?'}pageToken=${encodeURIComponent(token)}`);
    items.push(...page.items);
    token = page.nextPageToken;
  }
  return items;
}
