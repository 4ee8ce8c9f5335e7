"""The peer for model calendars: adds 45 days to each date-time in the 360-day calendar."""
import datetime
import sys

import cftime


def main() -> None:
    step = datetime.timedelta(days=45)
    for line in sys.stdin:
        start = cftime.Datetime360Day(int(line[0:4]), int(line[5:7]), int(line[8:10]),
                                      int(line[11:13]), int(line[14:16]), int(line[17:19]))
        sys.stdout.write((start + step).isoformat() + "\n")


main()
