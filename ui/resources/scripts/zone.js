// Tells the server the browser's time zone before the first page is built.
document.cookie = `lotwheel-zone=${encodeURIComponent(Intl.DateTimeFormat().resolvedOptions().timeZone)}; path=/; SameSite=Lax`;
