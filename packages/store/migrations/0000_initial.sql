CREATE TABLE `api_keys` (
	`id` text PRIMARY KEY NOT NULL,
	`user` text NOT NULL,
	`name` text NOT NULL,
	`scope` text NOT NULL,
	`hash` text NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `api_keys_hash_unique` ON `api_keys` (`hash`);--> statement-breakpoint
CREATE TABLE `passwords` (
	`user` text PRIMARY KEY NOT NULL,
	`hash` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `sign_ins` (
	`id` text PRIMARY KEY NOT NULL,
	`user` text NOT NULL,
	`refresh_hash` text NOT NULL,
	`access_tokens` text NOT NULL,
	`expires_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `cursors` (
	`subscriber` text PRIMARY KEY NOT NULL,
	`seq` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `events` (
	`seq` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`type` text NOT NULL,
	`at` integer NOT NULL,
	`user` text NOT NULL,
	`position_id` text,
	`symbol` text,
	`facts` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `events_by_position` ON `events` (`position_id`);--> statement-breakpoint
CREATE TABLE `memos` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `candles` (
	`symbol` text PRIMARY KEY NOT NULL,
	`source` text NOT NULL,
	`fetched_at` integer NOT NULL,
	`depth` integer NOT NULL,
	`bars` text NOT NULL,
	`change` text
);
--> statement-breakpoint
CREATE TABLE `day_marks` (
	`symbol` text NOT NULL,
	`day` text NOT NULL,
	`last_paise` integer NOT NULL,
	`low_paise` integer,
	`high_paise` integer,
	`seen_at` integer NOT NULL,
	PRIMARY KEY(`symbol`, `day`)
);
--> statement-breakpoint
CREATE TABLE `instruments` (
	`broker` text NOT NULL,
	`symbol` text NOT NULL,
	`trading_symbol` text NOT NULL,
	`token` text NOT NULL,
	`name` text NOT NULL,
	`isin` text,
	`tick_paise` integer NOT NULL,
	`has_closing_auction` integer NOT NULL,
	PRIMARY KEY(`broker`, `symbol`)
);
--> statement-breakpoint
CREATE INDEX `instruments_by_token` ON `instruments` (`broker`,`token`);--> statement-breakpoint
CREATE INDEX `instruments_by_isin` ON `instruments` (`broker`,`isin`);--> statement-breakpoint
CREATE TABLE `price_samples` (
	`symbol` text NOT NULL,
	`at` integer NOT NULL,
	`price_paise` integer NOT NULL,
	PRIMARY KEY(`symbol`, `at`)
);
--> statement-breakpoint
CREATE TABLE `buttons` (
	`id` text PRIMARY KEY NOT NULL,
	`user` text NOT NULL,
	`group_id` text NOT NULL,
	`action` text NOT NULL,
	`expires_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `buttons_by_group` ON `buttons` (`group_id`);--> statement-breakpoint
CREATE TABLE `channels` (
	`id` text PRIMARY KEY NOT NULL,
	`user` text NOT NULL,
	`type` text NOT NULL,
	`label` text NOT NULL,
	`settings` text NOT NULL,
	`is_sealed` integer NOT NULL,
	`problem` text,
	`is_disabled` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `deliveries` (
	`id` text PRIMARY KEY NOT NULL,
	`user` text NOT NULL,
	`channel_id` text NOT NULL,
	`channel_type` text NOT NULL,
	`event_seq` integer,
	`type` text NOT NULL,
	`symbol` text,
	`position_id` text,
	`is_urgent` integer NOT NULL,
	`is_silent` integer NOT NULL,
	`title` text NOT NULL,
	`body` text NOT NULL,
	`link` text,
	`buttons` text NOT NULL,
	`status` text NOT NULL,
	`attempts` integer NOT NULL,
	`error` text,
	`ticket` text,
	`created_at` integer NOT NULL,
	`queued_at` integer NOT NULL,
	`sent_at` integer
);
--> statement-breakpoint
CREATE INDEX `deliveries_pending` ON `deliveries` (`channel_id`,`is_urgent`) WHERE status = 'pending';--> statement-breakpoint
CREATE INDEX `deliveries_by_event` ON `deliveries` (`event_seq`);--> statement-breakpoint
CREATE INDEX `deliveries_with_ticket` ON `deliveries` (`sent_at`) WHERE ticket is not null;--> statement-breakpoint
CREATE TABLE `digest_items` (
	`key` text PRIMARY KEY NOT NULL,
	`user` text NOT NULL,
	`type` text NOT NULL,
	`seq` integer,
	`told_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `digest_items_waiting` ON `digest_items` (`user`,`told_at`) WHERE seq is not null;--> statement-breakpoint
CREATE TABLE `backstops` (
	`position_id` text PRIMARY KEY NOT NULL,
	`account` text NOT NULL,
	`symbol` text NOT NULL,
	`product` text NOT NULL,
	`quantity` integer NOT NULL,
	`trigger_paise` integer NOT NULL,
	`limit_paise` integer NOT NULL,
	`gtt_id` text,
	`sent_at` integer NOT NULL,
	`changed_at` integer NOT NULL,
	FOREIGN KEY (`position_id`) REFERENCES `positions`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `exits` (
	`id` text PRIMARY KEY NOT NULL,
	`position_id` text NOT NULL,
	`user` text NOT NULL,
	`account` text NOT NULL,
	`symbol` text NOT NULL,
	`reason` text NOT NULL,
	`status` text NOT NULL,
	`obstacle` text,
	`quantity` integer NOT NULL,
	`reference_paise` integer,
	`waived` text NOT NULL,
	`told` text,
	`cancel_asked` integer NOT NULL,
	`orders` text NOT NULL,
	`verdicts` text NOT NULL,
	`steps` text NOT NULL,
	`profit_paise` integer NOT NULL,
	`created_at` integer NOT NULL,
	`ended_at` integer,
	FOREIGN KEY (`position_id`) REFERENCES `positions`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `one_open_exit_per_position` ON `exits` (`position_id`) WHERE ended_at is null;--> statement-breakpoint
CREATE INDEX `exits_by_position` ON `exits` (`position_id`);--> statement-breakpoint
CREATE TABLE `logins` (
	`account` text PRIMARY KEY NOT NULL,
	`sealed_tokens` text NOT NULL,
	`expires_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `positions` (
	`id` text PRIMARY KEY NOT NULL,
	`user` text NOT NULL,
	`account` text,
	`symbol` text NOT NULL,
	`quantity` integer NOT NULL,
	`buy_price_paise` integer NOT NULL,
	`product` text NOT NULL,
	`strategy` text NOT NULL,
	`auto_exit` integer NOT NULL,
	`warn_pct` real,
	`created_at` integer NOT NULL,
	`stop_paise` integer,
	`highest_paise` integer,
	`ever_armed` integer NOT NULL,
	`stop_moved_at` integer,
	`paused` integer NOT NULL,
	`hold` text,
	`hit` text,
	`closed_at` integer,
	`close_reason` text,
	`settled_on` text NOT NULL,
	`adjusted_on` text,
	`planned_adjustment` text,
	`awaits_credit` integer NOT NULL,
	`sold_quantity` integer NOT NULL,
	`realised_paise` integer NOT NULL,
	`told_near` integer NOT NULL,
	`told_not_armed` integer NOT NULL,
	`told_missed_on` text
);
--> statement-breakpoint
CREATE TABLE `users` (
	`username` text PRIMARY KEY NOT NULL,
	`created_at` integer NOT NULL,
	`default_strategy` text NOT NULL,
	`warn_pct` real,
	`raise_digest_minutes` integer NOT NULL,
	`daily_summaries` integer NOT NULL
);
