"use client";

import { ArrowDown, ArrowUp } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button } from "./button";
import { classes } from "./classes";

export interface Column<Row> {
  id: string;
  header: string;
  unit?: string;
  cell: (row: Row) => ReactNode;
  /** Left out, the column does not sort. */
  sortBy?: (row: Row) => string | number;
  numeric?: boolean;
}

interface Props<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  rowKey: (row: Row) => string;
  /** The key of the selected row, which is scrolled into view. */
  selected?: string;
  onSelect?: (row: Row) => void;
}

const PAGE = 200;
const collator = new Intl.Collator("en", { numeric: true });

function compare(first: string | number, second: string | number): number {
  return typeof first === "number" && typeof second === "number"
    ? first - second
    : collator.compare(`${first}`, `${second}`);
}

export function ColumnHeading({ header, unit }: { header: string; unit?: string }): ReactNode {
  return (
    <span>
      {header} {unit && <bdi className="font-normal">({unit})</bdi>}
    </span>
  );
}

/** Long tables grow a page at a time, so that a large truss does not freeze the screen. */
export function usePaging(count: number, needed = 0): { shown: number; more: ReactNode } {
  const t = useTranslations("common");
  const [asked, setAsked] = useState(PAGE);
  const shown = Math.max(asked, needed);
  const more = count > shown && (
    <Button className="m-2" onClick={() => setAsked(shown + 2 * PAGE)}>
      {t("showMore", { count: count - shown })}
    </Button>
  );
  return { shown, more };
}

/** Put it in a scrolling box: its head stays in view. The first column names the row. */
export function SortableTable<Row>({ label, columns, rows, rowKey, selected, onSelect }: Props<Row>): ReactNode {
  const [order, setOrder] = useState<{ id: string; sense: 1 | -1 }>();
  const sortBy = columns.find(({ id }) => id === order?.id)?.sortBy;
  const sorted = order && sortBy ? rows.toSorted((a, b) => order.sense * compare(sortBy(a), sortBy(b))) : rows;
  const { shown, more } = usePaging(rows.length, sorted.findIndex((row) => rowKey(row) === selected) + 1);
  const selectedRow = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    // `container` keeps the page itself still; TypeScript's DOM types lack it as yet.
    selectedRow.current?.scrollIntoView({ block: "nearest", container: "nearest" } as ScrollIntoViewOptions);
  }, [selected]);

  const sort = ({ id, numeric }: Column<Row>): void =>
    setOrder({ id, sense: (order?.id === id ? order.sense === 1 : numeric) ? -1 : 1 });
  const [first, ...others] = columns;
  const Arrow = order?.sense === 1 ? ArrowUp : ArrowDown;
  return (
    <>
      <table aria-label={label} className="data-table">
        <thead>
          <tr>
            {columns.map((column) => (
              <th
                key={column.id}
                scope="col"
                aria-sort={order?.id === column.id ? (order.sense === 1 ? "ascending" : "descending") : undefined}
                className={classes(column.numeric && "text-end")}
              >
                {column.sortBy ? (
                  <button
                    type="button"
                    className="inline-flex items-center gap-1 hover:text-ink"
                    onClick={() => sort(column)}
                  >
                    <ColumnHeading {...column} />
                    {order?.id === column.id && <Arrow aria-hidden className="size-3" />}
                  </button>
                ) : (
                  <ColumnHeading {...column} />
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted.slice(0, shown).map((row) => {
            const current = rowKey(row) === selected;
            return (
              <tr
                key={rowKey(row)}
                ref={current ? selectedRow : undefined}
                aria-current={current || undefined}
                onClick={onSelect && (() => onSelect(row))}
                className={classes(
                  "scroll-mt-8",
                  current ? "bg-accent-soft" : onSelect && "cursor-pointer hover:bg-sunken",
                )}
              >
                <th scope="row">
                  {onSelect ? (
                    <button type="button" className="min-w-6 text-start text-accent">
                      <bdi>{first.cell(row)}</bdi>
                    </button>
                  ) : (
                    <bdi>{first.cell(row)}</bdi>
                  )}
                </th>
                {others.map((column) => (
                  <td key={column.id} className={classes(column.numeric && "text-end")}>
                    <bdi dir={column.numeric ? "ltr" : undefined}>{column.cell(row)}</bdi>
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {more}
    </>
  );
}
