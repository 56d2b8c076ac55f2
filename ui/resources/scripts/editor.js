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

// A block of cells from Excel fills the sheet from the current cell on, as if each had been typed.
document.addEventListener('paste', event => {
  const text = event.clipboardData.getData('text').replace(/\r?\n$/, '');
  if (!event.target.matches('.sheet input:not([readonly])') || !/[\t\n]/.test(text)) return;
  event.preventDefault();
  const corner = event.target.closest('td');
  const rows = corner.closest('tbody').rows;
  const pasted = text.split(/\r?\n/).flatMap((line, down) => line.split('\t').map((value, across) => ({
    value, input: rows[corner.parentElement.sectionRowIndex + down]?.cells[corner.cellIndex + across]?.querySelector('input'),
  })));
  if (pasted.some(cell => !cell.input)) {
    event.target.setCustomValidity('These cells do not fit here. To paste a whole table, choose "Import from a file".');
    event.target.reportValidity();
    setTimeout(() => event.target.setCustomValidity(''), 6000);
    return;
  }
  for (const { input, value } of pasted) {
    input.value = value;
    input.dispatchEvent(new Event('change'));
  }
});

document.addEventListener('focusin', event => {
  if (event.target.matches('.sheet input:not([readonly])')) event.target.select();
});

window.addEventListener('beforeunload', event => {
  if (document.querySelector('.save-bar:not([hidden])')) event.preventDefault();
});
