#include "layout/header.h"

#include "layout/column_names.h"
#include "layout/lookalike.h"

struct named_cells {
    const struct fields *fields;
    enum column_role role[FIELD_ROOM];
};

struct axis_names {
    enum column_role first, second;
};

static const struct axis_names GEOGRAPHIC[] = {{ROLE_LAT, ROLE_LON}, {ROLE_B, ROLE_L}};
static const struct axis_names PLANE[] = {
    {ROLE_EASTING, ROLE_NORTHING}, {ROLE_X, ROLE_Y}, {ROLE_E, ROLE_N}};
static const struct axis_names CARTESIAN = {ROLE_X, ROLE_Y};

static bool continues_name(struct span before, struct span word)
{
    if (span_prefix(word, "(|["))
        return true;
    if (span_choice(before, "point|pt|pt.|pnt|station|stn|site") >= 0)
        return span_choice(word, "id|no|no.|nr|nr.|num|number|name|#") >= 0;
    const bool qualifies =
        span_choice(before, "ellipsoidal|ellipsoid|ellip.|ell.|orth.|ortho|ortho.|"
                            "orthometric|grid|local|global|wgs84|ecef") >= 0;
    return qualifies && column_role((struct span){before.start, word.end}) != ROLE_NONE;
}

static void join_words(struct fields *fields)
{
    int count = 0;
    for (int i = 0; i < fields->count; i++) {
        if (count > 0 && !field_is_quoted(&fields->at[i]) &&
            !field_is_quoted(&fields->at[count - 1]) &&
            continues_name(fields->at[count - 1].text, fields->at[i].text))
            fields->at[count - 1].text.end = fields->at[count - 1].outer.end =
                fields->at[i].text.end;
        else
            fields->at[count++] = fields->at[i];
    }
    fields->count = count;
}

/* A sentence or a record may hold the same words as a header. */
static bool could_be_header(const struct fields *fields)
{
    int numbers_in_a_row = 0;
    for (int i = 0; i < fields->count; i++) {
        struct angle angle;
        const struct span text = fields->at[i].text;
        /* E1 and N2 are names of columns. */
        const bool numeric =
            angle_parse(text, ANGLES_DEG, &angle) &&
            !(angle.hemisphere_first && angle.style == STYLE_PLAIN && angle.last.bare);
        numbers_in_a_row = numeric ? numbers_in_a_row + 1 : 0;
        if (numbers_in_a_row > 1 || resembles_coordinate(text) ||
            (fields->separator == BLANKS &&
             span_choice(text, "of|in|and|the|are|is|as|for|with|by") >= 0))
            return false;
    }
    return true;
}

/* The first cell with the role; but one spelt as the tools write it wins, so that the next stage
 * finds the X that this one wrote, and not an accelerometer's x. */
static int find(const struct named_cells *cells, enum column_role role, bool *repeats)
{
    int found = NO_COLUMN, count = 0;
    for (int i = cells->fields->count - 1, best = 0; i >= 0; i--) {
        if (cells->role[i] != role)
            continue;
        const struct span text = cells->fields->at[i].text;
        const int rank =
            role >= ROLE_X && role <= ROLE_Z && span_length(text) == 1 && *text.start <= 'Z';
        count++;
        if (rank >= best) {
            found = i;
            best = rank;
        }
    }
    *repeats |= count > 1;
    return found;
}

static bool find_pair(const struct named_cells *cells, const struct axis_names *names, size_t count,
                      struct header *header)
{
    for (size_t i = 0; i < count; i++) {
        bool repeats = false;
        const int first = find(cells, names[i].first, &repeats);
        const int second = find(cells, names[i].second, &repeats);
        if (first != NO_COLUMN && second != NO_COLUMN) {
            header->column[0] = first;
            header->column[1] = second;
            header->repeats = repeats;
            header->by_position = names[i].first == ROLE_X;
            return true;
        }
    }
    return false;
}

static bool is_height(enum column_role role)
{
    return role == ROLE_ELLIPSOIDAL || role == ROLE_HEIGHT || role == ROLE_Z;
}

/* The cell right after the other coordinates if it is a height, else the best named one. */
static int find_height(const struct named_cells *cells, struct header *header)
{
    static const enum column_role roles[] = {ROLE_ELLIPSOIDAL, ROLE_HEIGHT, ROLE_Z};
    const int last = header->column[header->column[1] > header->column[0]];
    const bool follows = last + 1 < cells->fields->count && is_height(cells->role[last + 1]);
    if (last != NO_COLUMN && follows)
        return last + 1;
    int found = NO_COLUMN;
    for (int i = 0; i < 3 && found == NO_COLUMN; i++)
        found = find(cells, roles[i], &header->repeats);
    return found;
}

static void put_in_file_order(struct header *header, bool reversed)
{
    if ((header->column[0] > header->column[1]) != reversed) {
        const int first = header->column[0];
        header->column[0] = header->column[1];
        header->column[1] = first;
    }
}

/* A file of pairs counts only if it names just as many coordinates as the fit reads. */
static bool name_pairs(const struct named_cells *cells, int wanted, struct header *header)
{
    int count = 0;
    for (int i = 0; i < cells->fields->count; i++) {
        const enum column_role role = cells->role[i];
        if (role < ROLE_EASTING || role == ROLE_EPOCH || role == ROLE_B || role == ROLE_L ||
            (wanted == 4 && is_height(role)))
            continue;
        if (count == wanted)
            return false;
        header->column[count++] = i;
    }
    return count == wanted;
}

static bool name_columns(const struct named_cells *cells, const struct shape *shape,
                         struct header *header)
{
    bool found = false;
    switch (shape->kind) {
    case KIND_GEO:
        found = find_pair(cells, GEOGRAPHIC, 2, header);
        if (!found && shape->swapped && find_pair(cells, &CARTESIAN, 1, header)) {
            *header = (struct header){.column = {header->column[1], header->column[0], NO_COLUMN}};
            found = true;
        }
        break;
    case KIND_ECEF:
        found = find_pair(cells, &CARTESIAN, 1, header);
        if (!found && (found = find_pair(cells, PLANE, 3, header)))
            put_in_file_order(header, false);
        break;
    case KIND_PLANE:
        found = find_pair(cells, PLANE, 3, header) || find_pair(cells, GEOGRAPHIC, 1, header);
        put_in_file_order(header, false);
        break;
    case KIND_GRID:
        found = find_pair(cells, PLANE, 3, header);
        if (header->by_position)
            put_in_file_order(header, shape->swapped);
        break;
    case KIND_HEIGHT:
        if (!find_pair(cells, GEOGRAPHIC, 2, header))
            find_pair(cells, PLANE, 3, header);
        header->column[2] = find_height(cells, header);
        header->column[0] = header->column[1] = NO_COLUMN;
        return header->column[2] != NO_COLUMN;
    case KIND_PAIRS:
        return name_pairs(cells, shape->count, header);
    }
    if (found && shape->count > 2)
        header->column[2] = find_height(cells, header);
    if (found && shape->count > 3)
        header->column[3] = find(cells, ROLE_EPOCH, &header->repeats);
    return found;
}

static enum header_verdict judge(const struct fields *fields, const struct shape *shape,
                                 struct header *header)
{
    struct named_cells cells;
    cells.fields = fields;
    for (int i = 0; i < fields->count; i++)
        cells.role[i] = i < FIELD_LIMIT ? column_role(fields->at[i].text) : ROLE_NONE;
    *header = (struct header){0};
    for (int i = 0; i < MOST_COORDINATES; i++)
        header->column[i] = NO_COLUMN;
    if (name_columns(&cells, shape, header)) {
        header->in_feet =
            column_mentions(fields_text(fields, header->column[2]), "ft|feet|usft|ftus");
        header->in_radians =
            column_mentions(fields_text(fields, header->column[0]), "rad|radians|grad|grads|gon");
        const bool lacks_third = shape_required(shape) > 2 && header->column[2] == NO_COLUMN;
        return lacks_third ? HEADER_OTHER_KIND : HEADER_FOUND;
    }
    if (shape->kind == KIND_HEIGHT || shape->kind == KIND_PAIRS)
        return HEADER_NONE;
    return find_pair(&cells, GEOGRAPHIC, 1, header) || find_pair(&cells, PLANE, 2, header)
               ? HEADER_OTHER_KIND
               : HEADER_NONE;
}

struct header header_read(struct fields *fields, struct span line, const struct shape *shape)
{
    struct header header = {.verdict = HEADER_NONE};
    bool delimited = false;
    for (const char *separator = SEPARATORS; *separator; separator++) {
        fields_split(fields, line, *separator);
        if (*separator == BLANKS && delimited)
            break;
        if (*separator == BLANKS)
            join_words(fields);
        else if (fields->count < 2)
            continue;
        delimited |= *separator != '\t';
        if (!could_be_header(fields))
            break;
        header.verdict = judge(fields, shape, &header);
        header.separator = *separator;
        header.cells = fields->count;
        if (header.verdict != HEADER_NONE)
            break;
    }
    return header;
}

bool header_announces_time(struct fields *fields, struct span comment)
{
    if (!span_starts_with(comment, "%"))
        return false;
    comment.start++;
    comment.start = skip_padding(comment, BLANKS);
    if (!span_prefix(comment, "GPST|UTC|JST"))
        return false;
    fields_split(fields, comment, span_holds(comment, ',') ? ',' : BLANKS);
    const enum column_role role = column_role(fields_text(fields, 1));
    return role == ROLE_LAT || role == ROLE_X;
}
