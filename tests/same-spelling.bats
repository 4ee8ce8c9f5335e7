#!/usr/bin/env bats
# -t same and -t pattern.

load support/helpers

@test "-t same keeps the spelling" {
    table convert -t same -z Asia/Kolkata <<'END'
Wed Jan 31 20:00:00 UTC 2024 => Thu Feb  1 01:30:00 IST 2024
31-JAN-2024 20:00:00.50 -0000 => 01-FEB-2024 01:30:00.50 +0530
January 31st, 2024 8:00 p.m. => February 1st, 2024 1:30 a.m.
20240131T2000Z => 20240201T0130+0530
2024-W05-3T20:00+00 => 2024-W05-4T01:30+05:30
2024-01-31T21:00+01:00[Europe/Paris] => 2024-02-01T01:30+05:30[Asia/Kolkata]
END
    transcript <<'END'
$ isodate add-duration -t same 30s '2024/1/31 10:00'
2024/1/31 10:00
! 0 -t same leaves out
$ isodate add-duration -t same 1d -i name /b/x_20240131.tar
/b/x_20240201.tar
END
}

@test "-t pattern gives an -i that reads the value" {
    for value in 2024-W05-3 '2024-031T10Z' 'Jan 5, 2024 3:04 PM' 'Wed Jan  3 10:00:00 UTC 2024' '@5.5' '20240131T100000,25-0330' \
        'Wed, 31 Jan 2024 10:00:00 EST' '5th May 2024' '2024-01-31T10:00+01:00[Europe/Paris]'; do
        [ "$(isodate convert -t epoch-ms -i "$(isodate parse -t pattern "$value")" "$value")" = "$(isodate convert -t epoch-ms "$value")" ]
    done
    table parse -t pattern <<<'31/Jan/2024:10:00:00 +0100 => %d/%b/%Y:%H:%M:%S %z'
}
