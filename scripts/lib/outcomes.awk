# Turns the output of build/unit, pg_regress, prove or pytest into lines for the tally.
function report(outcome) { print outcome "\t" suite ": " $0 }

# TAP, and prove's line for a file that skips all its tests
/^ok .*# *[Ss][Kk][Ii][Pp]/ || /^not ok .*# *TODO/ || /\.pl \.+ skipped: / { report("skipped"); next }
/^skipped: / { report("skipped"); next }
/^ok / { report("passed"); next }
/^not ok / { report("failed"); next }

# pg_regress before version 16
/\.\.\. ok / { report("passed"); next }
/\.\.\. FAILED/ { report("failed"); next }

# pytest's summary, which folds the skips of one place into "SKIPPED [count] place: reason"
/^(PASSED|XPASS) / { report("passed"); next }
/^(FAILED|ERROR) / { report("failed"); next }
/^XFAIL / { report("skipped"); next }
/^SKIPPED \[[0-9]+\] / {
	times = substr($2, 2) + 0
	sub(/^SKIPPED [^ ]+ /, "")
	while (times-- > 0)
		report("skipped")
}
