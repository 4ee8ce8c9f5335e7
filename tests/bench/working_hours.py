"""The peer for working time: the business hours between two whole hours in each row of CSV."""
import sys

import pandas as pd


def main() -> None:
    table = pd.read_csv(sys.stdin, header=None, parse_dates=[0, 1])
    hour = pd.offsets.BusinessHour(start="09:00", end="17:00")
    for start, end in zip(table[0], table[1]):
        print(sum(tick < end for tick in pd.date_range(start, end, freq=hour)))


main()
