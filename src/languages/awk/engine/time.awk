# This build's time has 32 bits. These do the work in a like year that fits, and shift the result.

function likewise_floor(n) { return int(n) - (n < int(n)) }

function likewise_new_year(year) {
    year--
    return 86400 * (365 * year + int(year / 4) - int(year / 100) + int(year / 400) - 719162)
}

# Years are alike if they start on one weekday, and they and the years before are equally long.
function likewise_like_year(year,    like, shift) {
    if (year > 1902 && year < 2037) return year
    for (like = 2036; like > 1971; like--) {
        shift = likewise_new_year(year) - likewise_new_year(like)
        if (shift % (7 * 86400) == 0 &&
            likewise_new_year(year + 1) - likewise_new_year(like + 1) == shift &&
            likewise_new_year(year - 1) - likewise_new_year(like - 1) == shift) break
    }
    return like
}

function likewise_mktime(spec, utc,    parts, like) {
    if (split(spec, parts, " ") < 6) return -1
    like = likewise_like_year(parts[1] + 0)
    sub(/[0-9]+/, like, spec)
    return mktime(spec, utc) + likewise_new_year(parts[1]) - likewise_new_year(like)
}

function likewise_strftime(format, time, utc,    year, like, moved, thursday, iso_year,
                           fields, texts, i, n) {
    if (typeof(format) ~ /^un/) format = PROCINFO["strftime"]
    time = typeof(time) ~ /^un/ ? systime() : time + 0
    for (year = 1969 + likewise_floor(time / 31556952); likewise_new_year(year + 1) <= time; ) year++
    like = likewise_like_year(year)
    moved = time - likewise_new_year(year) + likewise_new_year(like)
    # The build's own %V is wrong in some years. A week belongs to the year of its Thursday.
    thursday = moved + 86400 * (4 - strftime("%u", moved, utc)) + 3600 * (12 - strftime("%H", moved, utc))
    iso_year = strftime("%Y", thursday, utc) + year - like
    year += strftime("%Y", moved, utc) - like
    n = split(format, texts, /%./, fields)
    for (format = texts[i = 1]; i < n; format = format texts[++i]) {
        if (fields[i] == "%Y") format = format year
        else if (fields[i] == "%F") format = format year "-%m-%d"
        else if (fields[i] == "%G") format = format iso_year
        else if (fields[i] == "%V") format = format sprintf("%02d", (strftime("%j", thursday, utc) + 6) / 7)
        else if (fields[i] == "%C") format = format sprintf("%02d", year / 100)
        else if (fields[i] == "%y") format = format sprintf("%02d", year % 100)
        else if (fields[i] == "%s") format = format sprintf("%d", time)
        else format = format fields[i]
    }
    return strftime(format, moved, utc)
}
