#include "layout/header.h"

#include "text/lookalike.h"

struct cells {
    const struct fields *fields;
    bool commented;
    bool loose; /* names with other words in them count */
    struct column_name name[FIELD_ROOM];
};

/* The names of the first two axes, best first; ROLE_NONE ends each list. */
static const enum column_role GEOGRAPHIC[] = {ROLE_LAT, ROLE_B, ROLE_NONE};
static const enum column_role PLANE[] = {ROLE_EASTING, ROLE_X, ROLE_E, ROLE_NONE};
static const enum column_role CARTESIAN[] = {ROLE_X, ROLE_NONE};
static const enum column_role ANY_KIND[] = {ROLE_LAT, ROLE_EASTING, ROLE_X, ROLE_NONE};

static bool continues_name(const struct field *before, const struct field *word)
{
    if (field_is_quoted(before) || field_is_quoted(word))
        return false;
    if (span_choice(before->text, "point|pt|pt.|pnt|station|stn|site") >= 0 &&
        span_choice(word->text, "id|no|no.|nr|nr.|num|number|name|#") >= 0)
        return true;
    return span_prefix(word->text, "(|[") ||
           (span_choice(before->text, "ellipsoidal|ellipsoid|ellip.|ell.|orth.|ortho|ortho.|"
                                      "orthometric|grid|local|global|wgs84|ecef") >= 0 &&
            is_coordinate_role(column_name_of(word->text).role));
}

bool header_split(struct fields *fields, struct span line, char separator,
                  const struct shape *shape)
{
    const char *const mark = skip_padding(line, BLANKS);
    const bool commented = mark < line.end && is_one_of(*mark, shape->comments);
    int count = 0, numbers_in_a_row = 0;
    fields_split(fields, (struct span){commented ? mark + 1 : line.start, line.end}, separator);
    for (int i = 0; i < fields->count; i++) {
        struct angle angle;
        const struct field cell = fields->at[i];
        /* A record or a sentence may hold the same words as a header. E1 and N2 are names. */
        const bool numeric =
            angle_parse(cell.text, ANGLES_DEG, &angle) &&
            !(angle.hemisphere_first && angle.style == STYLE_PLAIN && angle.last.bare);
        numbers_in_a_row = numeric ? numbers_in_a_row + 1 : 0;
        if (numbers_in_a_row > 1 || resembles_coordinate(cell.text) ||
            (separator == BLANKS &&
             span_choice(cell.text, "of|in|and|the|are|is|as|for|with|by") >= 0))
            return false;
        if (separator == BLANKS && count > 0 && continues_name(&fields->at[count - 1], &cell))
            fields->at[count - 1].text.end = fields->at[count - 1].outer.end = cell.text.end;
        else if (i > 0 || !commented || span_is_empty(cell.text) || cell.text.end[-1] != ':')
            fields->at[count++] = cell;
    }
    /* RTKLIB gives one name to the two fields of its time stamp. */
    if (commented && *mark == '%' && count > 0 && count < FIELD_ROOM &&
        span_choice(fields->at[0].text, "GPST|UTC|JST") >= 0)
        memmove(fields->at + 1, fields->at, (size_t)count++ * sizeof *fields->at);
    fields->count = count;
    return true;
}

static bool is_written_by_tools(struct span name, enum column_role role)
{
    return (role == ROLE_X || role == ROLE_Y || role == ROLE_Z) && span_length(name) == 1 &&
           *name.start <= 'Z';
}

/* The first cell with the role; but one spelt as the tools write it wins, so that the next stage
 * finds the X that this one wrote, and not an accelerometer's x. Not so in "# x y X Y". */
static int find(const struct cells *cells, enum column_role role, unsigned long long others,
                bool *repeats)
{
    int found = NO_COLUMN;
    for (int i = cells->fields->count - 1, best = 0; i >= 0; i--) {
        const int rank = is_written_by_tools(cells->fields->at[i].text, role) && !cells->commented;
        if (cells->name[i].role != role || cells->name[i].others != others)
            continue;
        *repeats |= found != NO_COLUMN;
        found = rank >= best ? i : found;
        best = rank > best ? rank : best;
    }
    return found;
}

/* A neighbour with the role, whatever its other words; or NO_COLUMN. */
static int find_beside(const struct cells *cells, int cell, enum column_role role)
{
    if (cell > 0 && cells->name[cell - 1].role == role)
        return cell - 1;
    if (cell + 1 < cells->fields->count && cells->name[cell + 1].role == role)
        return cell + 1;
    return NO_COLUMN;
}

/* Two names go together if their other words are the same, as in stop_lat and stop_lon. Those of
 * latitude and easting are plain enough to go together with a neighbour anyway. */
static bool find_pair_of(const struct cells *cells, enum column_role role, struct header *header)
{
    const bool is_plain = role == ROLE_LAT || role == ROLE_EASTING;
    int pairs = 0;
    for (int i = 0; i < cells->fields->count; i++) {
        bool repeats = false;
        const unsigned long long others = cells->name[i].others;
        if (cells->name[i].role != role || (others && (!cells->loose || role == ROLE_B)))
            continue;
        int second = find(cells, partner_of(role), others, &repeats);
        if (second == NO_COLUMN && cells->loose && is_plain)
            second = find_beside(cells, i, partner_of(role));
        if (second == NO_COLUMN || pairs++ > 0)
            continue;
        header->column[0] = find(cells, role, others, &repeats);
        header->column[1] = second;
        header->repeats = repeats;
        header->by_position = role == ROLE_X;
        header->weak = cells->loose && role != ROLE_LAT;
    }
    header->repeats |= pairs > 1;
    return pairs > 0;
}

static bool find_pair(const struct cells *cells, const enum column_role *roles,
                      struct header *header)
{
    for (; *roles != ROLE_NONE; roles++)
        if (find_pair_of(cells, *roles, header))
            return true;
    return false;
}

/* Beside a grid the sort is ellipsoidal, and for vshift levelled, also where nobody has said so. */
static bool is_sure_of_sort(const struct shape *shape)
{
    return shape->kind == KIND_GEO || (shape->kind == KIND_GRID && shape->heights == LEVELLED) ||
           (shape->kind == KIND_HEIGHT && shape->heights == ELLIPSOIDAL);
}

static enum height_sort sort_named_by(enum column_role role)
{
    if (role == ROLE_DEPTH)
        return DEPTHS;
    return role == ROLE_ELLIPSOIDAL ? ELLIPSOIDAL : LEVELLED;
}

/* What speaks for a cell as the height. Each outweighs all those before it together. */
enum { NEXT_CELL = 4, RIGHT_SORT = 8, PLAIN_NAME = 16, AS_WRITTEN = 32 };

/* How well a cell would serve as the third coordinate; 0 if not at all. */
static int height_rank(const struct cells *cells, int i, const struct shape *shape,
                       const int *column)
{
    const struct column_name *name = &cells->name[i];
    const bool akin = column[0] != NO_COLUMN && name->others == cells->name[column[0]].others;
    const bool is_depth =
        name->role == ROLE_DEPTH && (shape->heights == DEPTHS || shape->kind == KIND_HEIGHT);
    const bool follows = column[0] != NO_COLUMN && i == column[column[1] > column[0]] + 1;
    /* Beside plain names, "wave height" is another thing; under a vaguer header its place decides.
     */
    const bool may_belong = !name->others || akin || name->role <= ROLE_ALTITUDE ||
                            (follows && (cells->loose || cells->commented));
    if ((!is_height_role(name->role) && !is_depth) || !may_belong)
        return 0;
    const struct span text = cells->fields->at[i].text;
    const bool as_written =
        span_length(text) == 1 &&
        (follows || (shape->kind == KIND_ECEF && *text.start == 'Z' && !cells->commented));
    const bool right_sort = is_sure_of_sort(shape) && shape->heights == sort_named_by(name->role);
    return 1 + (name->role != ROLE_Z) + (name->role == ROLE_ELLIPSOIDAL) + NEXT_CELL * follows +
           RIGHT_SORT * right_sort + PLAIN_NAME * (!name->others || akin) + AS_WRITTEN * as_written;
}

static bool ends_xyz(const struct cells *cells, int i)
{
    return i >= 2 && cells->name[i].role == ROLE_Z && cells->name[i - 1].role == ROLE_Y &&
           cells->name[i - 2].role == ROLE_X;
}

/* A file may have both X Y Z and a position with its height. The third value of the one is no rival
 * to that of the other. */
static bool is_of_other_kind(const struct cells *cells, int i, int found, const struct shape *shape)
{
    if (shape->kind == KIND_ECEF)
        return ends_xyz(cells, found) && cells->name[i].role != ROLE_Z;
    return shape->kind == KIND_GEO && ends_xyz(cells, i) && i != found;
}

static int find_height(const struct cells *cells, const struct shape *shape, struct header *header)
{
    int found = NO_COLUMN, count = 0, fitting = 0, best = 0;
    for (int i = 0; i < cells->fields->count; i++) {
        const int rank = height_rank(cells, i, shape, header->column);
        found = rank > best ? i : found;
        best = rank > best ? rank : best;
    }
    for (int i = 0; i < cells->fields->count; i++) {
        const int rank = is_of_other_kind(cells, i, found, shape)
                             ? 0
                             : height_rank(cells, i, shape, header->column);
        count += rank > 0;
        fitting += rank > RIGHT_SORT + PLAIN_NAME;
    }
    header->repeats |= count > 1 && fitting != 1 && best < AS_WRITTEN && !shape->copies_height;
    return found;
}

static bool put_in_file_order(struct header *header, bool reversed)
{
    const int first = header->column[0];
    if ((first > header->column[1]) != reversed) {
        header->column[0] = header->column[1];
        header->column[1] = first;
    }
    return true;
}

/* A file of pairs counts only if it names just as many coordinates as the fit reads. */
static bool name_pairs(const struct cells *cells, const struct shape *shape, struct header *header)
{
    int count = 0;
    for (int i = 0; i < cells->fields->count; i++) {
        const enum column_role role = cells->name[i].role;
        const bool is_height = is_height_role(role);
        const bool is_plane =
            role >= ROLE_EASTING && role <= ROLE_N && role != ROLE_DEPTH && !is_height;
        if ((cells->name[i].others && !cells->loose) ||
            !(is_plane || (is_height && (shape->count > 4 || shape->heights == LEVELLED))))
            continue;
        if (count < shape->count)
            header->column[count] = i;
        count++;
    }
    header->weak = cells->loose;
    return count == shape->count;
}

static bool name_position(const struct cells *cells, const struct shape *shape,
                          struct header *header)
{
    switch (shape->kind) {
    case KIND_GEO:
        if (find_pair(cells, GEOGRAPHIC, header))
            return true;
        return shape_is_swapped(shape) && find_pair(cells, CARTESIAN, header) &&
               put_in_file_order(header, header->column[0] < header->column[1]);
    case KIND_ECEF:
        return find_pair(cells, CARTESIAN, header) ||
               (find_pair(cells, PLANE, header) && put_in_file_order(header, false));
    case KIND_GRID:
    case KIND_LOCAL:
        return find_pair(cells, PLANE, header) &&
               (!header->by_position || put_in_file_order(header, shape_is_swapped(shape)));
    case KIND_PAIRS:
        return name_pairs(cells, shape, header);
    default:
        return (find_pair(cells, PLANE, header) || find_pair(cells, GEOGRAPHIC, header)) &&
               put_in_file_order(header, false);
    }
}

int header_year_cell(const struct fields *cells, bool *repeats)
{
    int found = NO_COLUMN;
    for (int i = 0; i < cells->count && i < FIELD_LIMIT; i++) {
        if (!names_year(cells->at[i].text))
            continue;
        *repeats |= found != NO_COLUMN;
        found = found == NO_COLUMN ? i : found;
    }
    return found;
}

int header_name_cell(const struct fields *cells, const struct fields *record)
{
    const struct span first = fields_text(cells, 0);
    const enum label_sort first_sort = label_sort_of(first);
    int found = 0;
    if (first_sort >= LABEL_POINT ||
        (first_sort == LABEL_NUMBER && span_has_letter(fields_text(record, 0))))
        return 0;
    for (int i = 1; i < cells->count; i++) {
        const enum label_sort sort = label_sort_of(cells->at[i].text);
        if (sort == LABEL_NAME)
            return i;
        if (sort == LABEL_POINT && found == 0)
            found = i;
    }
    /* A first column with an unknown title may well hold the names. */
    return first_sort == LABEL_UNKNOWN && !is_coordinate_role(column_name_of(first).role) ? 0
                                                                                          : found;
}

static enum header_verdict name_columns(const struct cells *cells, const struct shape *shape,
                                        struct header *header)
{
    int *const column = header->column;
    const bool found = name_position(cells, shape, header);
    if (shape->kind == KIND_PAIRS)
        return found ? HEADER_FOUND : HEADER_NONE;
    if (shape->count > 2 && (found || shape->kind == KIND_HEIGHT))
        column[2] = find_height(cells, shape, header);
    if (shape_reads_year(shape) && found)
        column[YEAR_AXIS] = header_year_cell(cells->fields, &header->repeats);
    if (shape->kind == KIND_HEIGHT)
        column[0] = column[1] = NO_COLUMN;
    /* A height that only a year makes necessary gets a message of its own. */
    const bool needs_third =
        shape->kind == KIND_ECEF || (shape_required(shape) > 2 && !shape_reads_year(shape));
    return column[needs_third ? 2 : 0] != NO_COLUMN ? HEADER_FOUND : HEADER_NONE;
}

/* For -c with names, which are matched whole. */
static enum header_verdict match_names(const struct fields *fields, const struct shape *shape,
                                       struct header *header)
{
    for (int axis = 0; axis < shape->column_count; axis++) {
        int *const column = &header->column[axis];
        *column = shape->column[axis];
        for (int exact = 1; exact >= 0; exact--)
            for (int i = 0; i < fields->count && *column == NO_COLUMN; i++)
                if (span_equals_ignoring_case(fields->at[i].text, shape->column_name[axis]) &&
                    (!exact || !memcmp(fields->at[i].text.start, shape->column_name[axis].start,
                                       span_length(fields->at[i].text))))
                    *column = i;
        if (*column == NO_COLUMN)
            return HEADER_NONE;
    }
    return HEADER_FOUND;
}

static bool has_names(const struct shape *shape)
{
    for (int axis = 0; axis < shape->column_count; axis++)
        if (shape->column[axis] == NO_COLUMN)
            return true;
    return false;
}

/* Only names that differ by nothing but their stems go together, as STNLAT and STNLON do. */
static enum header_verdict name_by_stems(struct cells *cells, const struct shape *shape,
                                         struct header *header)
{
    int pairs = 0;
    struct column_name stem[FIELD_ROOM];
    for (int i = 0; i < cells->fields->count; i++)
        stem[i] = column_stem_of(cells->name[i].role == ROLE_NONE ? cells->fields->at[i].text
                                                                  : span_of(""));
    for (int i = 0; i < cells->fields->count; i++)
        for (int j = 0; j < cells->fields->count && stem[i].role == ROLE_LAT; j++)
            if (stem[j].role == ROLE_LON && stem[j].others == stem[i].others) {
                cells->name[i] = stem[i];
                cells->name[j] = stem[j];
                pairs++;
            }
    const enum header_verdict verdict =
        pairs > 0 ? name_columns(cells, shape, header) : HEADER_NONE;
    header->weak = true;
    return verdict;
}

/* In "LatD LatM" the angle starts under the first, though D is no word of a coordinate and M is. */
static void name_angles_in_parts(struct cells *cells)
{
    const struct field *const at = cells->fields->at;
    for (int i = 0; i + 1 < cells->fields->count; i++) {
        const bool in_parts = cells->name[i].role == ROLE_OTHER && name_has_word(at[i].text, "d");
        const enum column_role role =
            in_parts ? role_of_parts(at[i].text, at[i + 1].text) : ROLE_NONE;
        if (role == ROLE_NONE)
            continue;
        cells->name[i] = (struct column_name){role, 0};
        cells->name[i + 1].role = ROLE_OTHER;
    }
}

/* Beside Omega or Kappa, Phi is an angle of a camera. */
static void name_camera_angles(struct cells *cells)
{
    const struct fields *fields = cells->fields;
    for (int i = 0; i < fields->count; i++)
        if (name_has_word(fields->at[i].text, "phi") &&
            (name_has_word(fields_text(fields, i - 1), "omega|kappa") ||
             name_has_word(fields_text(fields, i + 1), "omega|kappa")))
            cells->name[i].role = ROLE_OTHER;
}

/* A point cloud has the normal of its surface beside each point. "Normal Z" alone is a height. */
static void name_normals(struct cells *cells)
{
    for (int i = cells->fields->count - 1; i >= 0; i--) {
        const enum column_role role = cells->name[i].role;
        if ((role == ROLE_X || role == ROLE_Y || role == ROLE_Z) &&
            name_has_word(cells->fields->at[i].text, "normal|normals") &&
            name_has_word(fields_text(cells->fields, role == ROLE_Z ? i - 1 : i), "normal|normals"))
            cells->name[i].role = ROLE_OTHER;
    }
}

/* Only a local frame has an "up". Beside other coordinates it is a velocity or an error. */
static void name_up(struct cells *cells)
{
    for (int i = 0; i < cells->fields->count; i++)
        if (cells->name[i].role == ROLE_NONE && name_has_word(cells->fields->at[i].text, "up|u"))
            cells->name[i] = (struct column_name){ROLE_HEIGHT, 0};
}

/* Plain names are tried first, and only they can show that the file is for another tool. */
static struct header judge(const struct fields *fields, const struct shape *shape, bool commented)
{
    static const struct header none = {
        .column = {NO_COLUMN, NO_COLUMN, NO_COLUMN, NO_COLUMN, NO_COLUMN, NO_COLUMN}};
    static struct cells cells;
    struct header header = none;
    cells.fields = fields;
    cells.commented = commented;
    if (has_names(shape)) {
        header.verdict = match_names(fields, shape, &header);
        return header;
    }
    for (int i = 0; i < fields->count; i++)
        cells.name[i] = column_name_of(fields->at[i < FIELD_LIMIT ? i : 0].text);
    name_angles_in_parts(&cells);
    name_camera_angles(&cells);
    name_normals(&cells);
    if (shape->kind == KIND_LOCAL)
        name_up(&cells);
    for (int loose = 0; loose < 2 && header.verdict == HEADER_NONE; loose++) {
        cells.loose = loose;
        header = none;
        header.verdict = name_columns(&cells, shape, &header);
    }
    cells.loose = false;
    if (header.verdict == HEADER_NONE && shape->kind != KIND_HEIGHT && shape->kind != KIND_PAIRS &&
        find_pair(&cells, ANY_KIND, &header))
        header.verdict = HEADER_OTHER_KIND;
    if (header.verdict == HEADER_NONE && shape->kind == KIND_GEO) {
        cells.loose = true;
        header.verdict = name_by_stems(&cells, shape, &header);
    }
    header.run_end = header.column[header.column[1] > header.column[0]];
    while (header.run_end + 1 < fields->count &&
           is_coordinate_role(cells.name[header.run_end + 1].role))
        header.run_end++;
    return header;
}

bool may_be_header(struct span line, const struct shape *shape)
{
    return has_names(shape) || may_name_coordinates(line, shape->kind == KIND_HEIGHT ? 1 : 2);
}

struct header header_read(struct fields *fields, struct span line, const struct shape *shape)
{
    const char forced[] = {fields->forced, '\0'};
    struct header header = {.verdict = HEADER_NONE};
    bool delimited = false;
    if (!may_be_header(line, shape))
        return header;
    for (const char *separator = *forced ? forced : SEPARATORS;
         *separator && header.verdict == HEADER_NONE; separator++) {
        const bool plausible = header_split(fields, line, *separator, shape);
        if (*separator != BLANKS && fields->count < 2 && !*forced)
            continue;
        if (!plausible || (*separator == BLANKS && delimited))
            break;
        delimited |= *separator != '\t';
        header = judge(fields, shape, fields->line.start != line.start);
        header.separator = *separator;
        header.cells = fields->count;
    }
    header.commented = fields->line.start != line.start;
    header.weak |= header.commented;
    return header;
}
