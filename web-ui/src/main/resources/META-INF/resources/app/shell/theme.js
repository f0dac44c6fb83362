// A classic script, so that it runs before the first paint.
{
  const KEY = 'dicrotic.theme';
  const darkSystem = matchMedia('(prefers-color-scheme: dark)');
  const chosen = () => localStorage.getItem(KEY) ?? 'system';

  const apply = () => {
    const system = darkSystem.matches ? 'dark' : 'light';
    document.documentElement.dataset.theme = chosen() === 'system' ? system : chosen();
    dispatchEvent(new Event('themechange'));
  };

  apply();
  darkSystem.addEventListener('change', apply);
  addEventListener('DOMContentLoaded', () => {
    const select = /** @type {HTMLSelectElement} */ (document.getElementById('theme'));
    select.value = chosen();
    select.addEventListener('change', () => {
      localStorage.setItem(KEY, select.value);
      apply();
    });
  });
}
