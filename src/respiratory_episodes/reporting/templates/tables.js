// On a phone, a table too wide for it becomes a card for each row, with the headings beside the values.
const phone = matchMedia("(max-width: 760px)");
const stack = () => {
  for (const table of document.querySelectorAll("table:not(#summary, [id^=funnel], #types, #quality, #opportunities *)")) {
    const headings = [...table.tHead.rows[0].cells].map((cell) => cell.textContent);
    if (!phone.matches || headings.length < 4) continue;
    table.classList.add("stacked");
    for (const cell of table.querySelectorAll("td")) {
      cell.dataset.label = headings[cell.cellIndex];
      cell.classList.toggle("long", cell.textContent.length > 24);
    }
  }
};
phone.addEventListener("change", stack);
stack();

// Gives each long list a search box and sortable columns.
for (const table of document.querySelectorAll("table.list")) {
  const body = table.tBodies[0];
  const rows = [...body.rows];
  const texts = rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase());

  const bar = Object.assign(document.createElement("div"), { className: "search" });
  const box = Object.assign(document.createElement("input"), { type: "search", placeholder: "Search", ariaLabel: "Search" });
  const count = document.createElement("output");
  bar.append(box, count);
  table.parentElement.before(bar);
  const search = () => {
    const words = box.value.toLowerCase().split(/\s+/);
    rows.forEach((row, index) => (row.hidden = !words.every((word) => texts[index].includes(word))));
    count.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} rows`;
  };
  box.addEventListener("input", search);
  search();

  const headers = [...table.tHead.rows[0].cells];
  const collator = new Intl.Collator("en", { numeric: true });
  headers.forEach((header, column) => {
    const button = Object.assign(document.createElement("button"), { textContent: header.textContent });
    header.replaceChildren(button);
    button.addEventListener("click", () => {
      const sign = header.ariaSort === "ascending" ? -1 : 1;
      headers.forEach((other) => (other.ariaSort = null));
      header.ariaSort = sign > 0 ? "ascending" : "descending";
      const compare = header.classList.contains("n") ? (a, b) => a - b : collator.compare;
      const keyed = rows.map((row) => [row.cells[column].dataset.value ?? row.cells[column].textContent, row]);
      // Blanks come last either way.
      keyed.sort(([a], [b]) => (a === "" || b === "" ? (a === "") - (b === "") : sign * compare(a, b)));
      for (const [, row] of keyed) body.append(row);
    });
  });
}
