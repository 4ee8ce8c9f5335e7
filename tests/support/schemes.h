/*
 * How backup programs name their files. A template is for strftime, with these in braces:
 *
 *   t  the thing's name       e  Unix time             v  a version, which rises now and then
 *   n  the thing's number     p  a process's number    h  a hash      u  a UUID
 *   a  the thing's address    r  seven random digits   m  what mktemp makes
 *   A  the same with hyphens  k  the part: 1, 2, 3     K  the same as 001
 */
#ifndef ISODATE_SUPPORT_SCHEMES_H
#define ISODATE_SUPPORT_SCHEMES_H

#include <stddef.h>

enum outcome_wanted {
    PRUNES,   /* once the cures are pasted, it lists all that it should */
    EXPLAINS, /* it does that, or has a message that says why not */
};

struct scheme {
    const char *template;
    const char *companion; /* a second file of each backup; may be NULL */
    enum outcome_wanted wanted;
};

static const struct scheme schemes[] = {
    /* Scripts of one's own. */
    {"{t}-%F.sql.gz", NULL, PRUNES},
    {"/srv/{t}/%Y%m%d-%H%M%S.tar", "/srv/{t}/%Y%m%d-%H%M%S.tar.sha256", PRUNES},
    {"{t}-%Y%m%d-%H%M%S.{K}", NULL, PRUNES},
    {"{t}_%F_%H-%M.7z.{K}", NULL, PRUNES},
    {"{t}-%F-100{k}.sql", NULL, EXPLAINS},
    {"{t}-%d-%m-%Y-%H-%M.sql", NULL, PRUNES},
    {"{t}_%d_%m_%Y_%H_%M_%S.zip", NULL, PRUNES},
    {"{t}-%b-%d-%Y-%H-%M.tgz", NULL, PRUNES},
    {"{t}-%d%b%Y.tgz", NULL, PRUNES},
    {"{t}-%y%m%d.tar", NULL, EXPLAINS},
    {"shard-0{n}-%F.sql", NULL, PRUNES},
    {"acct-10150{n}-%Y%m%d.tar", NULL, PRUNES},
    {"%H%M%S-%Y%m%d-{t}.tar", NULL, EXPLAINS},
    {"ip-{A}-%F.tar", NULL, EXPLAINS},
    {"%F_{a}.cfg", NULL, PRUNES},
    {"{a}-%F-{p}.cfg", NULL, EXPLAINS},
    {"{t}-%F-{u}.img", NULL, PRUNES},
    {"{t}-%F.{m}.tar", NULL, EXPLAINS},
    {"shard-0{n}-%a-%F.sql", NULL, PRUNES},
    {"b/%Y/%m/{t}-%F.sql", NULL, PRUNES},
    {"b/%G-W%V/{t}-%F.sql", NULL, PRUNES},
    {"b/%B/{t} %F.sql", NULL, PRUNES},
    {"b/%Y%m%d/{t}-%F_%H%M.sql", NULL, PRUNES},
    {"b/%F/{t}/dump.sql", "b/%F/{t}", PRUNES},
    /* GitLab, Proxmox, automysqlbackup, autopostgresqlbackup, pgBackRest, Barman. */
    {"{t}/{e}_%Y_%m_%d_{v}-ee_gitlab_backup.tar", NULL, EXPLAINS},
    {"vzdump-qemu-10{n}-%Y_%m_%d-%H_%M_%S.vma.zst", "vzdump-qemu-10{n}-%Y_%m_%d-%H_%M_%S.log",
     PRUNES},
    {"daily_{t}_%F_%Hh%Mm_%A.sql.gz", NULL, PRUNES},
    {"{t}_week.%V.%F_%Hh%Mm.sql.gz", NULL, PRUNES},
    {"{t}_%F_%Hh%Mm.%B.{t}.sql.gz", NULL, PRUNES},
    {"{t}/%Y%m%d-%H%M%SF", NULL, PRUNES},
    {"{t}/base/%Y%m%dT%H%M%S", NULL, PRUNES},
    /* SQL Server, Ola Hallengren's scripts, Time Machine, sanoid, zfs-auto-snapshot, btrbk. */
    {"{t}_backup_%Y_%m_%d_%H%M%S_{r}.bak", NULL, PRUNES},
    {"SQL01$PROD_{t}_FULL_%Y%m%d_%H%M%S_{k}.bak", NULL, PRUNES},
    {"{t}/%F-%H%M%S.backup", NULL, PRUNES},
    {"tank/{t}@autosnap_%F_%T_daily", NULL, PRUNES},
    {"tank/{t}@zfs-auto-snap_daily-%F-%H%M", NULL, PRUNES},
    {"{t}.%Y%m%dT%H%M", NULL, PRUNES},
    /* Back In Time, duplicity, backup-manager, UpdraftPlus, All-in-One WP Migration. */
    {"{t}/%Y%m%d-%H%M%S-123", NULL, PRUNES},
    {"{t}/duplicity-full.%Y%m%dT%H%M%SZ.vol{k}.difftar.gpg",
     "{t}/duplicity-full.%Y%m%dT%H%M%SZ.manifest", PRUNES},
    {"host-{t}.%Y%m%d.master.tar.gz", NULL, PRUNES},
    {"backup_%F-%H%M_{t}_{h}-db.gz", "backup_%F-%H%M_{t}_{h}-uploads.zip", PRUNES},
    {"{t}-%Y%m%d-%H%M%S-{m}.wpress", NULL, EXPLAINS},
    /* Gitea, k3s, Velero, UniFi, Home Assistant, cPanel, Veeam, InfluxDB, RDS, logrotate. */
    {"{t}-dump-{e}.zip", NULL, PRUNES},
    {"etcd-snapshot-k3s-server-{n}-{e}", NULL, PRUNES},
    {"{t}-%Y%m%d%H%M%S", NULL, PRUNES},
    {"{t}/autobackup_{v}_%Y%m%d_%H%M_{e}006.unf", NULL, PRUNES},
    {"{t}/Automatic_backup_{v}_%F_%H.%M_{r}.tar", NULL, PRUNES},
    {"backup-%m.%d.%Y_%H-%M-%S_{t}.tar.gz", NULL, PRUNES},
    {"Job {t}D%FT%H%M%S_{m}.vbk", NULL, EXPLAINS},
    {"{t}/%Y%m%dT%H%M%SZ.s{k}.tar.gz", "{t}/%Y%m%dT%H%M%SZ.manifest", PRUNES},
    {"rds:{t}-%F-%H-%M", NULL, PRUNES},
    {"{t}.log-%Y%m%d%H.gz", NULL, PRUNES},
    /* Radarr, pfSense, Moodle, Frappe, Jira. */
    {"{t}_backup_v{v}_%Y.%m.%d_%H.%M.%S.zip", NULL, PRUNES},
    {"config-{t}.localdomain-%Y%m%d%H%M%S.xml", NULL, PRUNES},
    {"backup-moodle2-course-{n}-{t}-%Y%m%d-%H%M.mbz", NULL, PRUNES},
    {"%Y%m%d_%H%M%S-{t}-database.sql.gz", "%Y%m%d_%H%M%S-{t}-files.tar", PRUNES},
    {"{t}/%Y-%b-%d--%H%M.zip", NULL, PRUNES},
};

#endif
