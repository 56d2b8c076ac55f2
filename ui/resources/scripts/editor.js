// Makes a sheet of cells move like a spreadsheet, and warns before the tab is closed on unsaved changes.
document.addEventListener('keydown', event => {
  const step = { ArrowDown: 1, ArrowUp: -1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  if (!step || !event.target.matches('.sheet input')) return;
  event.preventDefault();
  const cell = event.target.closest('td');
  const row = step > 0 ? cell.parentElement.nextElementSibling : cell.parentElement.previousElementSibling;
  event.target.blur();
  (row?.cells[cell.cellIndex].querySelector('input') ?? event.target).focus();
});

document.addEventListener('focusin', event => {
  if (event.target.matches('.sheet input:not([readonly])')) event.target.select();
});

window.addEventListener('beforeunload', event => {
  if (document.querySelector('.save-bar:not([hidden])')) event.preventDefault();
});
