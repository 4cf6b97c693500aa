# Stands in for gawk's inplace extension: the adapter moves what lies between the marks to the file.
BEGINFILE { if (FILENAME != "-" && FILENAME != "") printf "\001inplace %s\001", FILENAME }
ENDFILE { printf "\001inplace \001" }
